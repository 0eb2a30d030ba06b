package org.brinecast.scenarios.internal;

import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages a text at random: by its characters, words and lines, and with the pieces that parsers stumble on. */
final class Mutator {
    private static final Pattern WORD = Pattern.compile("[-\\d.]+|\\p{L}+");
    private static final List<String> PIECES = List.of(
            ("0|-1|1|2|13|24|25|60|366|0.5|1e9|1e-300|1e308|1e999|-0|2147483648|99999999999999999999|9999|-999|NaN|Infinity|null|~|"
                            + "1,234|1.234|,|;|\t|\n|\n\n|\r|\"|'|#|:|: |-|- |.|/|(|)|[|]|{|}|[]|{}|*|&a |*a|<<: |!!|%|\\|^| |\u00a0|\ufeff|\0|°|€|²|٣|\ud83d\ude00|"
                            + "kW|kWh|K|C|h|s|a|ft|m99|Total|time|hour|month|date|T24:00|Z|+14:00|UTC+99|Europe/Helsinki|0000-00-00|9999-12-31|2024-02-29|03/04/25|if(|total(")
                    .split("\\|", -1));

    private final Random random;

    Mutator(Random random) {
        this.random = random;
    }

    String damage(String text) {
        String damaged = text;
        for (int left = 1 + random.nextInt(3); left > 0; left--) {
            damaged = once(damaged);
        }
        return damaged;
    }

    private String once(String text) {
        List<MatchResult> words = WORD.matcher(text).results().toList();
        if (words.isEmpty()) {
            return text + piece();
        }
        MatchResult word = words.get(random.nextInt(words.size()));
        int at = random.nextInt(text.length());
        int lineStart = text.lastIndexOf('\n', at - 1) + 1;
        int lineEnd = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at) + 1;
        return switch (random.nextInt(11)) {
            case 0 -> splice(text, at, at, piece());
            case 1 -> splice(text, at, Math.min(text.length(), at + 1 + random.nextInt(8)), "");
            case 2 -> text.substring(0, at);
            case 3 -> splice(text, lineStart, lineEnd, "");
            case 4 -> splice(text, lineStart, lineStart, text.substring(lineStart, lineEnd));
            case 5 -> text.replace(word.group(), piece());
            case 6 ->
                splice(
                        text,
                        word.start(),
                        word.end(),
                        words.get(random.nextInt(words.size())).group());
            case 7 -> splice(text, at, at, piece().repeat(random.nextInt(8) == 0 ? 3000 : 3));
            default -> splice(text, word.start(), word.end(), piece());
        };
    }

    private String piece() {
        return PIECES.get(random.nextInt(PIECES.size()));
    }

    private static String splice(String text, int from, int to, String piece) {
        return text.substring(0, from) + piece + text.substring(to);
    }
}
