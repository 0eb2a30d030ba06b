package org.brinecast.fmu.internal.description;

/** Who integrates an FMU's equations. */
public enum InterfaceType {
    /** The FMU does. */
    CO_SIMULATION("CoSimulation", "co-simulation"),
    /** The importer does. */
    MODEL_EXCHANGE("ModelExchange", "model-exchange");

    private final String element;
    private final String spelling;

    InterfaceType(String element, String spelling) {
        this.element = element;
        this.spelling = spelling;
    }

    String element() {
        return element;
    }

    /** As a scenario writes it. */
    public String spelling() {
        return spelling;
    }
}
