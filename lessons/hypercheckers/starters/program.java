import java.io.*;
import java.util.*;

public class Main {
    public static void main(String[] args) throws IOException {
        long total = 0;
        System.out.println(total);
    }
}
