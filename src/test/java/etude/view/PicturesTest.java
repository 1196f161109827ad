package etude.view;

import static org.assertj.core.api.Assertions.assertThat;

import etude.figure.Figure;
import etude.problem.Instance;
import etude.problem.Problems;
import etude.problem.TaughtProblem;
import etude.problem.Trace;
import etude.text.Language;
import etude.text.Output;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class PicturesTest {
    private static String render(Page page, boolean color) {
        return page.lines().stream().map(line -> line.render(color)).collect(Collectors.joining("\n"));
    }

    static Stream<Arguments> inputs() {
        TaughtProblem cards = Problems.named("hypercheckers");
        TaughtProblem hockey = Problems.named("hockey");
        Stream<Arguments> chosen = Stream.of(
                Arguments.of(cards, cards.read("6 1000000000" + " 1000000000 999999999".repeat(3))),
                Arguments.of(hockey, hockey.read("500000 6" + " 100000 500000".repeat(6))));
        return Stream.concat(
                chosen,
                Problems.all().stream()
                        .flatMap(problem -> Stream.of(
                                        problem.sample(1),
                                        problem.sample(problem.samples().size()),
                                        problem.random(new Random(1), 25),
                                        problem.hardest().get())
                                .map(input -> Arguments.of(problem, input))));
    }

    @ParameterizedTest(name = "[{index}]")
    @MethodSource("inputs")
    void everyPictureAndFrameFitsItsScreen(TaughtProblem problem, Instance input) {
        Trace trace = input.trace();
        List<List<Figure>> pictures =
                new ArrayList<>(problem.pictures().stream().map(trace::picture).toList());
        IntStream.rangeClosed(0, 12)
                .forEach(i -> pictures.add(
                        trace.frame((int) ((trace.frameCount() - 1L) * i / 12)).figures()));
        pictures.add(input.compare(Output.of(input.answer())));
        for (int width : List.of(60, 80, 200)) {
            for (DisplayStyle style : List.of(
                    new DisplayStyle(width, false, true, Language.EN),
                    new DisplayStyle(width, true, false, Language.RU))) {
                for (List<Figure> figures : pictures) {
                    String text = render(new Page(style).figures(figures), false);
                    assertThat(text.lines())
                            .as(text)
                            .isNotEmpty()
                            .hasSizeLessThanOrEqualTo(40)
                            .allMatch(line -> line.length() < width);
                    assertThat(!style.plain() || text.chars().allMatch(c -> c < 128))
                            .as(text)
                            .isTrue();
                }
            }
        }
    }

    @Test
    void minuteFourOfSampleTwo() {
        Trace trace = Problems.named("hockey").sample(2).trace();
        Page page = new Page(new DisplayStyle(80, false, true, Language.EN))
                .figures(trace.frame(trace.frameAt(4)).figures());

        assertThat(render(page, false).stripIndent()).isEqualTo("""
                minute    1    2    3    4    5    6    7    8    9
                                         v
                lane 1    6 ==========================================
                lane 2    5 ==========================================
                lane 3    3 ==========================================
                lane 4    1 ============ 2 ============ 4 ============
                lane 5    7 =========================== 8 ============
                lane 6    8 ============ 9 ===========================
                strength  143  143  143  141  141  141  136  136  136

                Minute 4: 6 5 3 2 7 9    Z so far 570
                ^ 2 for 1 in lane 4
                ^ 9 for 8 in lane 6
                Stamina left after it: #6: 5, #5: 5, #3: 5, #2: 2, #7: 2, #9: 5""");
    }

    @Test
    void colourAddsNothingThatTheTextLacks() {
        Page page = new Page(new DisplayStyle(80, true, false, Language.EN));
        TraceView.frame(page, Problems.named("hypercheckers").sample(1).trace(), 1);

        assertThat(render(page, true)).contains("\033[1;35m2*");
        assertThat(render(page, true).replaceAll("\033\\[[0-9;]*m", ""))
                .isEqualToNormalizingWhitespace(render(page, false));
    }

    @Test
    void brokenRuleIsMarkedAndAWeakScheduleStandsAboveABestOne() {
        Instance input = Problems.named("hockey").sample(3);
        DisplayStyle style = new DisplayStyle(80, false, false, Language.EN);

        assertThat(render(new Page(style).figures(input.compare(Output.of("1610 1 2 3 4 5 7 1 1 7 8"))), false))
                .contains("5!", "▼");
        assertThat(render(new Page(style).figures(input.compare(Output.of("1561 1 2 3 4 5 9 2 1 9 8 2 5 6"))), false))
                .containsSubsequence("Your schedule: Z = 1561", "lane 6", "A best schedule: Z = 1610", "lane 6");
    }
}
