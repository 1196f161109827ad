package etude.judge;

class WrongCountsTest extends WrongProgramsTest {
    WrongCountsTest() {
        super("hypercheckers", 6);
    }
}
