package org.brinecast.scenarios.internal.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.brinecast.engine.parameter.ParameterException;
import org.junit.jupiter.api.Test;

class ExpressionTest {
    private static final Scope ONLY_X = new Scope() {
        @Override
        public Collection<String> names() {
            return List.of("a.x");
        }

        @Override
        public Term lookUp(String name) {
            return Term.varying(QuantityKind.NUMBER, () -> 3);
        }

        @Override
        public String unknown(String name) {
            return "unknown";
        }

        @Override
        public Term aggregate(Aggregate aggregate, Function<Scope, Term> argument) {
            return argument.apply(this);
        }
    };

    private static double valueOf(String text) {
        return Expression.compile("", text, "1", ONLY_X).value().getAsDouble();
    }

    @Provide
    Arbitrary<String> jumbles() {
        return Arbitraries.of(
                        "a.x ( ) , - + * / < == and not if( min( abs( total( 1 0 2.5 1e999 07:00 kW C K m9 % € ^ . \" \\"
                                .split(" ", -1))
                .flatMap(token -> Arbitraries.of(token, token + " "))
                .list()
                .ofMaxSize(8)
                .map(tokens -> String.join("", tokens));
    }

    @Property(tries = 1000, seed = "1")
    void anyTextIsEitherCompiledOrRefusedWithAMessage(@ForAll("jumbles") String text) {
        assertThat(catchThrowable(() -> valueOf(text)))
                .satisfiesAnyOf(
                        thrown -> assertThat(thrown).isNull(),
                        thrown -> assertThat(thrown).isInstanceOf(ParameterException.class));
    }

    @Property(tries = 100, seed = "1")
    void arithmeticIsJavas(@ForAll short a, @ForAll short b, @ForAll short c) {
        assertThat(valueOf("%d-%d*a.x - (%d + a.x)/a.x/2".formatted(a, b, c)))
                .isEqualTo(a - b * 3.0 - (c + 3.0) / 3 / 2);
    }

    @Test
    void sizeAndDepthAreBounded() {
        assertThat(valueOf("a.x" + "+1".repeat(990))).isEqualTo(993);
        assertThatThrownBy(() -> valueOf("(".repeat(1900))).hasMessageContaining("nested");
        assertThatThrownBy(() -> valueOf("not ".repeat(400))).hasMessageContaining("nested");
        assertThatThrownBy(() -> valueOf("1" + "+1".repeat(5000))).hasMessageContaining("longer");
    }
}
