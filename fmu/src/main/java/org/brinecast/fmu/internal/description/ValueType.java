package org.brinecast.fmu.internal.description;

/** The type of an FMU's variable, with its size in the FMU's memory. FMI 2 has four of them. */
public enum ValueType {
    FLOAT64("Float64", 8),
    FLOAT32("Float32", 4),
    INT8("Int8", 1),
    UINT8("UInt8", 1),
    INT16("Int16", 2),
    UINT16("UInt16", 2),
    INT32("Int32", 4),
    UINT32("UInt32", 4),
    INT64("Int64", 8),
    UINT64("UInt64", 8),
    BOOLEAN("Boolean", 1),
    STRING("String", 0),
    BINARY("Binary", 0),
    CLOCK("Clock", 0);

    private final String spelling;
    private final int bytes;

    ValueType(String spelling, int bytes) {
        this.spelling = spelling;
        this.bytes = bytes;
    }

    /** As FMI 3 spells it, in descriptions and in the names of functions. */
    public String spelling() {
        return spelling;
    }

    public int bytes() {
        return bytes;
    }

    /** Booleans count, as 0 and 1. */
    public boolean isNumber() {
        return bytes > 0;
    }

    public boolean isFloat() {
        return this == FLOAT64 || this == FLOAT32;
    }

    public double lowest() {
        return switch (this) {
            case FLOAT64 -> -Double.MAX_VALUE;
            case FLOAT32 -> -Float.MAX_VALUE;
            case INT8, INT16, INT32, INT64 -> -Math.scalb(1.0, Byte.SIZE * bytes - 1);
            default -> 0;
        };
    }

    public double highest() {
        return switch (this) {
            case FLOAT64, FLOAT32 -> -lowest();
            case INT8, INT16, INT32, INT64 -> -lowest() - 1;
            case BOOLEAN -> 1;
            default -> Math.scalb(1.0, Byte.SIZE * bytes) - 1;
        };
    }
}
