long k;

void main() {
    k = Long.parseLong(IO.readln().split(" ")[1]);
    var copies = new TreeMap<Long, Integer>();
    for (var word : IO.readln().split(" ")) {
        copies.merge(Long.parseLong(word), 1, Integer::sum);
    }
    IO.println(scores(new ArrayList<>(copies.entrySet())));
}

long scores(List<Map.Entry<Long, Integer>> piles) {
    var window = new ArrayDeque<Map.Entry<Long, Integer>>();
    long total = 0;
    long pairs = 0;
    for (var pile : piles.reversed()) {
        while (!window.isEmpty() && window.getLast().getKey() > pile.getKey() * k) {
            if (window.removeLast().getValue() > 1) pairs--;
        }
        long w = window.size();
        total += 3 * w * (w - 1) + 3 * pairs;
        if (pile.getValue() > 2) total++;
        if (pile.getValue() > 1) {
            total += 3 * w;
            pairs++;
        }
        window.addFirst(pile);
    }
    return total;
}
