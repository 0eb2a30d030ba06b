package org.brinecast.datafiles.internal.units;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Money in units. A key declares it as {@code money}, and takes any currency at face value, since there are no exchange
 * rates. Whoever reads several sums must therefore check with {@link #of} that they are in one currency.
 */
public final class Currency {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{Sc}]+");
    private static final Pattern SIGN_FIRST = Pattern.compile("([€$£¥]) ?([-+]?[\\d.,]+(?:[eE][-+]?\\d+)?)(.*)");
    private static final Pattern BARE_CENT = Pattern.compile("(?<!\\p{L})c(?!\\p{L})");
    private static final Pattern MONTH = Pattern.compile("(?i)(?<!\\p{L})(?:months?|mo)(?!\\p{L})");

    /** What a word for money stands for. The code is empty where several currencies share the word. */
    private record Coin(String code, String neutral) {}

    private static final Map<String, Coin> COINS = new HashMap<>();

    static {
        for (String code :
                "EUR USD GBP CHF SEK NOK DKK ISK PLN CZK HUF RON BGN CAD AUD NZD CNY JPY KRW INR".split(" ", -1)) {
            add(code, "¤", code);
        }
        add("EUR", "¤", "€ euro euros");
        add("", "¤", "money");
        add("EUR", "k¤", "kEUR k€");
        add("GBP", "¤", "£");
        add("CNY", "¤", "RMB yuan 元");
        add("PLN", "¤", "zł");
        add("CZK", "¤", "Kč");
        add("$", "¤", "$");
        add("¥", "¤", "¥");
        add("kr", "¤", "kr");
        add("", "¢", "¢ ct cent cents");
        add("EUR", "¢", "snt senti eurocent c€");
        add("GBP", "¢", "pence");
        add("SEK", "¢", "öre");
        add("kr", "¢", "øre");
        add("CHF", "¢", "Rp");
    }

    private Currency() {}

    /** The currency that a quantity or a unit names: {@code EUR} for {@code 50 €/MWh}, and none for bare cents. */
    public static Optional<String> of(String text) {
        Matcher word = WORD.matcher(text);
        while (word.find()) {
            Coin coin = COINS.get(word.group().toLowerCase(Locale.ROOT));
            if (coin != null && !coin.code().isEmpty()) {
                return Optional.of(coin.code());
            }
        }
        return Optional.empty();
    }

    /** Whether two results of {@link #of} can be one currency, as {@code kr} and {@code SEK} can. */
    public static boolean agree(String a, String b) {
        return a.equals(b) || signOf(a).equals(b) || signOf(b).equals(a);
    }

    private static String signOf(String code) {
        return switch (code) {
            case "USD", "CAD", "AUD", "NZD" -> "$";
            case "SEK", "NOK", "DKK", "ISK" -> "kr";
            case "CNY", "JPY" -> "¥";
            default -> code;
        };
    }

    /** The unit with one sign for every currency, and one for every hundredth. */
    static String neutral(String unit) {
        return WORD.matcher(unit).replaceAll(word -> {
            Coin coin = COINS.get(word.group().toLowerCase(Locale.ROOT));
            return coin == null ? Matcher.quoteReplacement(word.group()) : coin.neutral();
        });
    }

    /** Only in a price is c a cent and not a degree, and a month a twelfth of a year. */
    static String inPrice(String unit) {
        return MONTH.matcher(BARE_CENT.matcher(unit).replaceAll("¢")).replaceAll(UnitSymbols.TWELFTH_OF_A_YEAR);
    }

    /** Turns €50/MWh into 50 €/MWh. */
    static String signLast(String quantity) {
        Matcher first = SIGN_FIRST.matcher(quantity);
        return first.matches() ? first.group(2) + " " + first.group(1) + first.group(3) : quantity;
    }

    private static void add(String code, String neutral, String spellings) {
        for (String spelling : spellings.split(" ", -1)) {
            COINS.put(spelling.toLowerCase(Locale.ROOT), new Coin(code, neutral));
        }
    }
}
