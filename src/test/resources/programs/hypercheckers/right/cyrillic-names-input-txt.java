import java.io.*;
import java.util.*;

public class Гипершашки {
    public static void main(String[] аргументы) throws IOException {
        Scanner ввод = new Scanner(new File("input.txt"));
        int n = ввод.nextInt();
        long k = ввод.nextInt();
        Map<Integer, Integer> сколько = new HashMap<>();
        for (int i = 0; i < n; i++) {
            int карточка = ввод.nextInt();
            сколько.put(карточка, сколько.getOrDefault(карточка, 0) + 1);
        }
        ArrayList<Integer> числа = new ArrayList<>(сколько.keySet());
        числа.sort(null);

        // в очереди лежат числа, которые можно поставить рядом с текущим
        ArrayDeque<Integer> очередь = new ArrayDeque<>();
        long ответ = 0, парных = 0;
        for (int число : числа) {
            while (!очередь.isEmpty() && очередь.peekFirst() * k < число) {
                if (сколько.get(очередь.pollFirst()) > 1) парных--;
            }
            long длина = очередь.size();
            ответ += 3 * длина * (длина - 1) + 3 * парных;
            if (сколько.get(число) > 2) ответ++; /* счёт вида 5:5:5 */
            if (сколько.get(число) > 1) {
                ответ += 3 * длина;
                парных++;
            }
            очередь.addLast(число);
        }

        PrintWriter вывод = new PrintWriter("output.txt");
        вывод.println(ответ);
        вывод.close();
    }
}
