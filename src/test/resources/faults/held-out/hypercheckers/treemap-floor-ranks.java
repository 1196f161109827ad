import java.util.Scanner;
import java.util.TreeMap;

public class Main {

	private static class Info {
		int copies;
		int rank;
		int doublesUpTo;
	}

	private static long scoresFrom(Info low, Info high) {
		long bigger = high.rank - low.rank;
		long biggerDoubles = high.doublesUpTo - low.doublesUpTo;
		long scores = 3 * bigger * (bigger - 1) + 3 * biggerDoubles;
		switch (Math.min(low.copies, 3)) {
			case 2:
				scores += 3 * bigger;
				break;
			case 3:
				scores += 3 * bigger + 1;
				break;
			default:
				break;
		}
		return scores;
	}

	public static void main(String[] args) {
		Scanner scanner = new Scanner(System.in);
		int cardCount = scanner.nextInt();
		long ratio = scanner.nextLong();
		TreeMap<Long, Info> table = new TreeMap<>();
		for (int i = 0; i < cardCount; i++) {
			long number = scanner.nextLong();
			if (!table.containsKey(number)) {
				table.put(number, new Info());
			}
			table.get(number).copies++;
		}

		int position = 0;
		int doubles = 0;
		for (Info info : table.values()) {
			if (info.copies >= 2) {
				doubles++;
			}
			info.rank = position;
			info.doublesUpTo = doubles;
			position++;
		}

		long answer = 0;
		for (long smallest : table.keySet()) {
			Info high = table.floorEntry(smallest * ratio).getValue();
			answer += scoresFrom(table.get(smallest), high);
		}
		System.out.printf("%d%n", answer);
	}
}
