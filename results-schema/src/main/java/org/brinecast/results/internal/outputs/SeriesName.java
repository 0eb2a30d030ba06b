package org.brinecast.results.internal.outputs;

/** The two parts of {@code component.variable}. */
public record SeriesName(String component, String variable) {
    public static SeriesName parse(String name) {
        int dot = name.indexOf('.');
        if (dot < 0) {
            throw new IllegalArgumentException("'" + name + "' is not of the form component.variable");
        }
        return new SeriesName(name.substring(0, dot), name.substring(dot + 1));
    }

    public String path() {
        return component + "/" + variable;
    }
}
