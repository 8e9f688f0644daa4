package tappet.kernel.memory;

/** An {@link Address} resolved in one memory. Reads and writes do not allocate and belong to the cycle thread. */
public final class Handle {
    private final DeviceMemory memory;
    private final Address address;
    private final CellType type;
    private MemoryLayout layout;
    private int offset;
    private final boolean output;
    private final boolean computed;

    /** Whether it is one integer cell, whole, as most are. Those need no look at the address. */
    private final boolean wholeCell;

    Handle(DeviceMemory memory, Address address) {
        layout = memory.layout();
        Area area = layout.area(address.area());
        this.memory = memory;
        this.address = address;
        type = area.type();
        output = area.role() == Area.Role.OUTPUT;
        computed = area.role() == Area.Role.COMPUTED;
        offset = layout.offset(area.name()) + address.index();
        boolean real = type == CellType.REAL;
        wholeCell = !real && !computed && address.shift() == 0 && address.width() == type.bits();
        if (real != (address.width() == Double.SIZE) || address.shift() >= (real ? 1 : type.bits())) {
            throw new AddressException("area " + area.name() + " cannot be read that way");
        }
        if (lastCell() >= area.size()) {
            throw new AddressException("it runs past the end of area " + area.name());
        }
    }

    public Address address() {
        return address;
    }

    /** The index in its area of the last cell that this covers. */
    public long lastCell() {
        return (long) address.index() + (address.shift() + address.width() - 1) / type.bits();
    }

    /** Whether the two have a bit in common. */
    public boolean overlaps(Handle other) {
        return memory.equals(other.memory)
                && address.area().equals(other.address.area())
                && firstBit() < other.firstBit() + other.address.width()
                && other.firstBit() < firstBit() + address.width();
    }

    public DeviceMemory memory() {
        return memory;
    }

    public boolean isOutput() {
        return output;
    }

    /**
     * The index in {@link DeviceMemory#cells()} of a cell that holds this very value, until the next change of layout; or -1
     * if the value has to be worked out.
     */
    public int plainCell() {
        followLayout();
        Address.Format stored = type.signed() ? Address.Format.SIGNED : Address.Format.UNSIGNED;
        return wholeCell && address.format() == stored ? offset : -1;
    }

    /** The value, which is exact for every integer format. */
    public double read() {
        long bits = readBits();
        int unused = Long.SIZE - address.width();
        return switch (address.format()) {
            case UNSIGNED -> (double) bits;
            case SIGNED -> (double) (bits << unused >> unused);
            case FLOAT -> type == CellType.REAL ? Double.longBitsToDouble(bits) : Float.intBitsToFloat((int) bits);
        };
    }

    /**
     * Stores the nearest value that fits. A bit takes 1 for anything but 0; an integer rounds half away from zero and
     * stops at its limits, since a wrapped value would turn a large number into its opposite. NaN stores 0 in both.
     */
    public void write(double value) {
        if (address.format() == Address.Format.FLOAT) {
            writeBits(type == CellType.REAL ? Double.doubleToLongBits(value) : Float.floatToIntBits((float) value));
        } else if (address.isBit()) {
            writeBits(Math.abs(value) > 0 ? 1 : 0);
        } else {
            long rounded = value < 0 ? -Math.round(-value) : Math.round(value);
            writeBits(Math.max(address.minimum(), Math.min(address.maximum(), rounded)));
        }
    }

    /** The addressed bits as they lie in memory, zero-extended. */
    public long readBits() {
        followLayout();
        if (wholeCell) {
            return memory.cells()[offset] & mask(type.bits());
        }
        if (type == CellType.REAL) {
            return Double.doubleToRawLongBits(
                    computed ? memory.computed().read(memory, address) : memory.reals()[offset]);
        }
        int[] cells = memory.cells();
        long bits = 0;
        int shift = address.shift();
        for (int done = 0, cell = offset; done < address.width(); cell++) {
            int count = Math.min(type.bits() - shift, address.width() - done);
            bits |= ((cells[cell] >>> shift) & mask(count)) << done;
            done += count;
            shift = 0;
        }
        return bits;
    }

    /** Stores the low bits of {@code bits} and leaves the neighbouring bits alone. */
    public void writeBits(long bits) {
        followLayout();
        if (wholeCell) {
            memory.cells()[offset] = type.narrow((int) (bits & mask(type.bits())));
            return;
        }
        if (computed) {
            memory.computed().write(memory, address, Double.longBitsToDouble(bits));
            return;
        }
        if (type == CellType.REAL) {
            memory.reals()[offset] = Double.longBitsToDouble(bits);
            return;
        }
        int[] cells = memory.cells();
        int shift = address.shift();
        for (int done = 0, cell = offset; done < address.width(); cell++) {
            int count = Math.min(type.bits() - shift, address.width() - done);
            long field = mask(count) << shift;
            cells[cell] = type.narrow((int) ((cells[cell] & ~field) | ((bits >>> done << shift) & field)));
            done += count;
            shift = 0;
        }
    }

    /** An upgrade of the dialect may have moved the area. */
    @SuppressWarnings("ReferenceEquality") // Comparing the areas would be slow, and allocate.
    private void followLayout() {
        MemoryLayout current = memory.layout();
        if (current != layout) {
            offset = current.offset(address.area()) + address.index();
            layout = current;
        }
    }

    private long firstBit() {
        return (long) address.index() * type.bits() + address.shift();
    }

    private static long mask(int bits) {
        return (1L << bits) - 1;
    }
}
