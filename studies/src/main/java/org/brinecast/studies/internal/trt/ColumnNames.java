package org.brinecast.studies.internal.trt;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.brinecast.datafiles.internal.formats.DataFile;
import org.brinecast.datafiles.internal.units.Units;

/** Tells from a column's unit and the words of its name what it stands for, in the languages that rigs write. */
final class ColumnNames {
    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})");

    private static final Pattern ELSEWHERE = words(
            "amb|ext|env|air|oat|d|dt|δ|δt|box|rig|wall|soil|rock|ute|set|min|max",
            "ambient|outdoor|outside|indoor|inside|extern|exterieur|aussen|umgebung|luft|ulko|room|raum|cabinet"
                    + "|container|trailer|undisturbed|delta|diff|spreizung|pressure|druck|setpoint|soll");
    private static final Pattern GROUND = words("ground|earth|boden|erde", "erdreich");
    private static final Pattern INLET = words(
            "in|i|vl|v|vor|ein|sup|down|hot|warm|feed|flow|meno|fram|aller|ida|aanvoer",
            "inlet|inflow|input|supply|vorlauf|eintritt|eingang|zulauf|entering|forward|entree|depart|entrada"
                    + "|mandata|ingresso|menolampo|framled|tillopp");
    private static final Pattern OUTLET = words(
            "out|o|rl|r|ruck|aus|ret|up|cold|kalt|ut|uit",
            "outlet|outflow|output|retur|rucklauf|ruecklauf|austritt|ausgang|ablauf|leaving|retour|sortie|salida"
                    + "|retorno|ritorno|uscita|paluu");
    private static final Pattern DIRECTION = Pattern.compile(" (to|from) (the )?(ground|bore|bhe|well|loop)");
    private static final Pattern MEAN = words("f|m|fm|av|avg|ave", "mean|average|mittel|mittl|moyen|media|medel|keski");
    private static final Pattern FLUID = words("sole|neste", "fluid|brine|water|wasser");
    private static final Pattern TEMPERATURE = words("t|theta|θ|ϑ", "temp|lampotila");
    private static final Pattern POWER =
            words("p|q|qdot|pel|pth|pwr|load", "power|heat|leistung|teho|effekt|puissance|poten|vermogen|watt");
    private static final Pattern FLOW =
            words("v|m|mdot|vdot|mfr|vfr", "flow|durchfluss|strom|virtaus|flode|debit|caudal|portata");
    private static final Pattern NOT_THE_HEAT = words("fan|aux|set|factor", "pump|setpoint|soll");
    private static final Pattern THERMAL = words("q|qdot|th|pth", "therm|heat|heiz|warme");

    private ColumnNames() {}

    /** Short words count alone or after T, and long ones anywhere, as in compounds. */
    private static Pattern words(String shortOnes, String longOnes) {
        return Pattern.compile(" (t|tf|temp)?(" + shortOnes + ") |" + longOnes);
    }

    /** The columns that may stand for a role. For a mean, those that say so come before those that say nothing. */
    static List<DataFile.Column> candidates(List<DataFile.Column> columns, ColumnRole role) {
        List<DataFile.Column> temperatures = where(columns, column -> isTemperature(column) && !has(ELSEWHERE, column));
        List<DataFile.Column> unsided =
                where(temperatures, column -> side(column) == ColumnRole.MEAN && !has(GROUND, column));
        return switch (role) {
            case INLET, OUTLET -> where(temperatures, column -> side(column) == role);
            case MEAN -> preferring(preferring(unsided, MEAN), FLUID);
            case POWER -> preferring(where(columns, column -> isPower(column) && !has(NOT_THE_HEAT, column)), THERMAL);
            case FLOW -> where(columns, ColumnNames::isFlow);
        };
    }

    static boolean saysMean(DataFile.Column column) {
        return has(MEAN, column);
    }

    /** "Flow" names the inlet only where nothing names the outlet, as it does in "return flow". */
    private static ColumnRole side(DataFile.Column column) {
        Matcher direction = DIRECTION.matcher(spelled(column));
        if (direction.find()) {
            return direction.group(1).equals("to") ? ColumnRole.INLET : ColumnRole.OUTLET;
        }
        return has(OUTLET, column) ? ColumnRole.OUTLET : has(INLET, column) ? ColumnRole.INLET : ColumnRole.MEAN;
    }

    private static boolean isTemperature(DataFile.Column column) {
        if (hasUnit(column)) {
            return measures(column, "K");
        }
        if (has(TEMPERATURE, column) || spelled(column).matches(" t\\p{L}{1,4} ")) {
            return true;
        }
        return !has(POWER, column)
                && !has(FLOW, column)
                && (side(column) != ColumnRole.MEAN || has(MEAN, column) || has(FLUID, column));
    }

    private static boolean isPower(DataFile.Column column) {
        return hasUnit(column) ? measures(column, "W") : has(POWER, column) && !isTemperature(column);
    }

    private static boolean isFlow(DataFile.Column column) {
        if (hasUnit(column)) {
            return measures(column, "kg/s") || measures(column, "m3/s");
        }
        return has(FLOW, column) && !isTemperature(column) && !isPower(column);
    }

    /** Brackets may also hold a remark. */
    static boolean hasUnit(DataFile.Column column) {
        return column.unit() != null && Units.isUnit(column.unit());
    }

    private static boolean measures(DataFile.Column column, String siUnit) {
        return Units.fits(Objects.requireNonNull(column.unit()), siUnit);
    }

    private static boolean has(Pattern words, DataFile.Column column) {
        return words.matcher(spelled(column)).find();
    }

    /** The name's words in plain lower-case letters, with a space on either side of each. */
    private static String spelled(DataFile.Column column) {
        String name = hasUnit(column) ? column.name() : column.heading();
        if (column.heading().matches("(?i).* in (°|deg).*")) {
            name = name.replaceFirst("(?i) in$", "");
        }
        String plain = Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replace("ß", "ss");
        return " " + WORD_BREAK.matcher(plain).replaceAll(" ").strip().toLowerCase(Locale.ROOT) + " ";
    }

    private static List<DataFile.Column> preferring(List<DataFile.Column> columns, Pattern words) {
        List<DataFile.Column> preferred = where(columns, column -> has(words, column));
        return preferred.isEmpty() ? columns : preferred;
    }

    private static List<DataFile.Column> where(List<DataFile.Column> columns, Predicate<DataFile.Column> test) {
        return columns.stream().filter(test).toList();
    }
}
