package etude.judge;

class WrongSchedulesTest extends WrongProgramsTest {
    WrongSchedulesTest() {
        super("hockey", 8);
    }
}
