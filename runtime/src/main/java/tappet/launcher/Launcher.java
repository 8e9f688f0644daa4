package tappet.launcher;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.ToIntFunction;
import org.apache.felix.framework.FrameworkFactory;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;

/** Runs one command in a framework of its own. The system property {@code tappet.home} names the installation. */
public final class Launcher {
    private static final int UNUSABLE = 2;
    private static final int INTERRUPTED = 130;

    /** Longer than the longest cycle, which a stopping machine finishes first. */
    private static final long GRACE_SECONDS = 15;

    private final PrintStream err =
            new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
    private final CompletableFuture<Integer> status = new CompletableFuture<>();
    private volatile @Nullable Path storage;

    private Launcher() {}

    public static void main(String[] arguments) {
        System.exit(new Launcher().launch(arguments));
    }

    private int launch(String[] arguments) {
        Thread main = Thread.currentThread();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> shutDown(main), "tappet-shutdown"));
        Thread.setDefaultUncaughtExceptionHandler(
                (thread, e) -> report("the thread " + thread.getName() + " has ended: ", e));
        int result = UNUSABLE;
        try {
            result = runInFramework(arguments);
        } catch (IOException | BundleException e) {
            err.println("tappet: error: cannot start: " + e.getMessage());
        } catch (InterruptedException e) {
            result = INTERRUPTED;
        } catch (RuntimeException | Error e) {
            report("", e);
        } finally {
            removeStorage();
            status.complete(result);
        }
        return result;
    }

    private void report(String place, Throwable failure) {
        err.println("tappet: internal error: " + place + failure);
        if (Boolean.getBoolean("tappet.debug")) {
            failure.printStackTrace(err);
        }
    }

    /** A signal interrupts the command, and the process then ends with the status that the command gives. */
    private void shutDown(Thread main) {
        if (!status.isDone()) {
            main.interrupt();
        }
        int result = status.completeOnTimeout(INTERRUPTED, GRACE_SECONDS, TimeUnit.SECONDS)
                .join();
        removeStorage();
        Runtime.getRuntime().halt(result);
    }

    private int runInFramework(String[] arguments) throws IOException, BundleException, InterruptedException {
        Path directory = createStorage();
        Framework framework = new FrameworkFactory()
                .newFramework(Map.of(
                        Constants.FRAMEWORK_STORAGE,
                        directory.toString(),
                        "felix.cache.locking",
                        "false",
                        "felix.service.urlhandlers",
                        "false",
                        "ds.log.enabled",
                        "false",
                        "felix.log.level",
                        "0"));
        // Felix waits on locks while it starts, where an interrupt would be lost or taken for a failure.
        CompletableFuture<ToIntFunction<String[]>> entry = new CompletableFuture<>();
        new Thread(() -> boot(framework, entry), "tappet-boot").start();
        try {
            return entry.join().applyAsInt(arguments);
        } catch (CompletionException e) {
            throw new IOException(String.valueOf(e.getCause()).replaceFirst("^[\\w.]+: ", ""), e);
        } finally {
            Thread.interrupted();
            framework.stop();
            framework.waitForStop(TimeUnit.SECONDS.toMillis(2));
        }
    }

    private Path createStorage() throws IOException {
        try {
            Path directory = Files.createTempDirectory("tappet-");
            storage = directory;
            return directory;
        } catch (IOException e) {
            throw new IOException("no directory can be made in " + System.getProperty("java.io.tmpdir"), e);
        }
    }

    private static void boot(Framework framework, CompletableFuture<ToIntFunction<String[]>> entry) {
        try {
            framework.start();
            startBundles(framework.getBundleContext(), new File(System.getProperty("tappet.home", "."), "bundles"));
            entry.complete(commandLine(framework.getBundleContext()));
        } catch (BundleException | InvalidSyntaxException | RuntimeException | Error e) {
            entry.completeExceptionally(e);
        }
    }

    private static void startBundles(BundleContext context, File directory) throws BundleException {
        File[] jars = directory.listFiles((parent, name) -> name.endsWith(".jar") && !name.startsWith("."));
        if (jars == null) {
            throw new BundleException("cannot read the directory " + directory);
        }
        Arrays.sort(jars);
        Map<Bundle, File> installed = new LinkedHashMap<>();
        File jar = directory;
        try {
            for (File each : jars) {
                jar = each;
                installed.put(context.installBundle("reference:" + each.toURI()), each);
            }
            for (Map.Entry<Bundle, File> each : installed.entrySet()) {
                jar = each.getValue();
                each.getKey().start();
            }
        } catch (BundleException e) {
            throw new BundleException(jar + ": " + e.getMessage(), e);
        }
    }

    @SuppressWarnings("unchecked") // The service's property promises its type argument.
    private static ToIntFunction<String[]> commandLine(BundleContext context)
            throws BundleException, InvalidSyntaxException {
        ServiceReference<?>[] found = context.getServiceReferences(ToIntFunction.class.getName(), "(tappet.entry=cli)");
        Object service = found == null ? null : context.getService(found[0]);
        if (service == null) {
            throw new BundleException("no bundle provides the command line");
        }
        return (ToIntFunction<String[]>) service;
    }

    private void removeStorage() {
        Path directory = storage;
        if (directory != null) {
            remove(directory.toFile());
        }
    }

    private static void remove(File file) {
        File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        if (children != null) {
            for (File child : children) {
                remove(child);
            }
        }
        file.delete();
    }
}
