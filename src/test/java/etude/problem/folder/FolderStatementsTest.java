package etude.problem.folder;

import static org.assertj.core.api.Assertions.assertThat;

import etude.text.Language;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FolderStatementsTest extends PackageFixture {
    @BeforeEach
    void addATest() {
        write("1.in", "", "1.ans", "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '@', textBlock = """
            $1\\le a_i \\leq 2\\cdot10^{18}$ | 1 ≤ aᵢ ≤ 2·10¹⁸
            $\\frac{n+1}{2}$, $\\sqrt{x}$, ${n \\choose k}$ | (n+1)/2, √x, C(n, k)
            $O(n\\log n)$ and $x_{a,b} \\not= \\odd$ | O(n log n) and x_(a,b) ≠ \\odd
            ``\\texttt{a--b}'' --- 5\\% % unseen | “a--b” — 5%
            G\\"odel, \\emph{very} \\verb!$x_1$! $$$n$$$ | Gödel, very $x_1$ n
            \\ifplastex web\\else print\\fi, {{unclosed $ | print, unclosed
            """)
    void texBecomesReadable(String tex, String expected) {
        write("statement.tex", tex);

        assertThat(open().statement(Language.EN)).isEqualTo(expected);
    }

    @Test
    void texKeepsItsParagraphsListsAndLayouts() {
        write("problem_statement/problem.en.tex", """
                \\problemname{A \\& B}
                One
                line.
                \\section*{Input}
                \\begin{enumerate}
                \\item first
                \\item second
                \\end{enumerate}
                \\begin{verbatim}
                 #  #
                \\end{verbatim}
                """);

        assertThat(open().title(Language.RU)).isEqualTo("A & B");
        assertThat(open().statement(Language.RU)).isEqualTo("One line.\n\nInput\n\n1. first\n2. second\n\n #  #");
    }

    @Test
    void markdownLeavesFormulasAndCodeAlone() {
        write("statement.md", "# Title\n\n**Find** $a*b*c_1$\nfor `$x$`, $5 or $6.\n\n- one\n- two\n\n![](a.png)\033");

        assertThat(open().title(Language.EN)).isEqualTo("Title");
        assertThat(open().statement(Language.EN))
                .isEqualTo("Find a*b*c₁ for $x$, $5 or $6.\n\n• one\n• two\n\n[picture]^[");
    }

    @Test
    void aJurysHeaderGivesTheLimitsAndFiles() {
        write(
                "statement.tex",
                "\\begin{problem}{Сумма}{sum.in}{стандартный вывод}{0,5 секунды}{64 мегабайта}\n"
                        + "Сложите.\\InputFile Два числа.\\Examples\\begin{example}\\exmp{1}{2}\\end{example}\\end{problem}");
        FolderProblem problem = open();

        assertThat(List.<Object>of(
                        problem.title(Language.RU),
                        problem.timeLimitMillis(),
                        problem.memoryMegabytes(),
                        problem.inputFile()))
                .containsExactly("Сумма", 500, 64, "sum.in");
        assertThat(problem.statement(Language.RU)).isEqualTo("Сложите.\n\nВходные данные\n\nДва числа.");
    }

    @Test
    void polygonSectionsAreJoinedInTheLanguageAskedFor() {
        write("statement-sections/english/legend.tex", "Add.", "statement-sections/english/output.tex", "The sum.");
        write("statement-sections/russian/legend.tex", "Сложите.");

        assertThat(open().statement(Language.EN)).isEqualTo("Add.\n\nOutput\n\nThe sum.");
        assertThat(open().statement(Language.RU)).isEqualTo("Сложите.");
    }

    @Test
    void aPdfIsPointedTo() {
        write("statement.pdf", "");

        assertThat(open().statement(Language.EN)).isEmpty();
        assertThat(notes()).contains("statement.pdf");
    }

    @Test
    void endlessNestingDoesNoHarm() {
        write("statement.tex", "{".repeat(50_000) + "deep");

        assertThat(open().statement(Language.EN)).endsWith("deep");
    }
}
