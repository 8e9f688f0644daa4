package tappet.machine;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tappet.kernel.lang.Diagnostic;
import tappet.kernel.lang.Source;
import tappet.machine.internal.KeptNeighbours;
import tappet.text.FileErrors;
import tappet.text.TextException;
import tappet.text.TextFiles;
import tappet.text.Typing;

/** Reads the files of one command, and remembers them so that no output is written over one. */
public final class SourceFiles {
    private final @Nullable Charset encoding;
    private final Plugins importers;
    private final Set<Path> seen;
    private final Set<String> importersUsed;

    /** Reads with the given encoding, or with a guess for each file if it is null. */
    public SourceFiles(@Nullable Charset encoding) {
        this(encoding, Plugins.of(), ConcurrentHashMap.newKeySet(), ConcurrentHashMap.newKeySet());
    }

    private SourceFiles(@Nullable Charset encoding, Plugins importers, Set<Path> seen, Set<String> importersUsed) {
        this.importers = importers;
        this.importersUsed = importersUsed;
        this.encoding = encoding;
        this.seen = seen;
    }

    public SourceFiles withEncoding(Charset other) {
        return new SourceFiles(other, importers, seen, importersUsed);
    }

    SourceFiles withImportersOf(Plugins plugins) {
        return new SourceFiles(encoding, plugins, seen, importersUsed);
    }

    /** The names of the importers that have read a file so far. */
    Set<String> importersUsed() {
        return new TreeSet<>(importersUsed);
    }

    /** Reads a file that the user named directly. */
    public Source read(Path file) throws LoadException {
        try {
            return source(file);
        } catch (TextException e) {
            throw new LoadException(List.of(String.valueOf(e.getMessage())), true);
        }
    }

    /**
     * Reads a file that another file names by a relative path.
     *
     * @param errorAtName puts a cause at the place where the path is written
     */
    public Source readBeside(Source origin, String path, Function<String, Diagnostic> errorAtName)
            throws LoadException {
        String message;
        try {
            Path file = beside(Path.of(origin.name()), path);
            try {
                return source(file);
            } catch (TextException e) {
                String cause = "cannot read " + Typing.printable(file.toString()) + ": " + e.reason();
                message = e.line() > 0
                        ? String.valueOf(e.getMessage())
                        : errorAtName.apply(cause).toString();
            }
        } catch (InvalidPathException e) {
            message = errorAtName
                    .apply(Typing.quote(path) + " is not a file name")
                    .toString();
        }
        throw new LoadException(List.of(message), true);
    }

    /** The files that were read so far. */
    public Set<Path> filesRead() {
        return Set.copyOf(seen);
    }

    /** Whether this is one of the files that were read, under any name. */
    public boolean includes(Path file) {
        return Files.isRegularFile(file) && seen.stream().anyMatch(read -> isSameFile(read, file));
    }

    /** A path written on Windows has backslashes, which elsewhere are hardly ever part of a name. */
    static Path beside(Path origin, String path) {
        Path literal = origin.resolveSibling(path);
        return Files.exists(literal) ? literal : origin.resolveSibling(path.replace('\\', '/'));
    }

    private Source source(Path file) throws TextException {
        seen.add(file);
        for (Importer importer : importers.all(Importer.class)) {
            if (importer.takes(file)) {
                return imported(file, importer);
            }
        }
        return new Source(file.toString(), TextFiles.read(file, file.toString(), encoding), new KeptNeighbours(path -> {
            try {
                Path neighbour = beside(file, path);
                return Files.exists(neighbour) ? Optional.of(source(neighbour)) : Optional.empty();
            } catch (InvalidPathException e) {
                return Optional.empty();
            }
        }));
    }

    private Source imported(Path file, Importer importer) throws TextException {
        Importer.Imported project;
        try {
            project = readUninterrupted(file, importer);
        } catch (IOException e) {
            throw new TextException(file.toString(), FileErrors.describe(e));
        } catch (RuntimeException | LinkageError e) {
            throw new TextException(file.toString(), "the importer " + importer.name() + " failed on this file: " + e);
        }
        seen.addAll(project.files());
        importersUsed.add(importer.name());
        Source.Neighbours neighbours = path ->
                Optional.ofNullable(project.neighbours().get(path)).map(text -> Source.of(file + "/" + path, text));
        return new Source(file.toString(), project.text(), new KeptNeighbours(neighbours), project.warnings());
    }

    /** On a thread of its own, since an importer's library may take Ctrl-C for a fault of the file. */
    private Importer.Imported readUninterrupted(Path file, Importer importer) throws IOException {
        CompletableFuture<Importer.Imported> project = new CompletableFuture<>();
        Runnable reading = () -> {
            try {
                project.complete(importer.read(file, encoding));
            } catch (IOException | RuntimeException | Error e) {
                project.completeExceptionally(e);
            }
        };
        new Thread(reading, "tappet-import").start();
        try {
            return project.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof IOException failure) {
                throw failure;
            }
            if (e.getCause() instanceof Error failure) {
                throw failure;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
    }

    private static boolean isSameFile(Path a, Path b) {
        try {
            return Files.isSameFile(a, b);
        } catch (IOException e) {
            return false;
        }
    }
}
