package ru.school.olympiad;

import java.io.*;
import java.util.*;

public class Main {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        String[] first = in.readLine().split(" ");
        int n = Integer.parseInt(first[0]);
        int k = Integer.parseInt(first[1]);
        String[] second = in.readLine().split(" ");
        int[] cards = new int[n];
        for (int i = 0; i < n; i++) {
            cards[i] = Integer.parseInt(second[i]);
        }
        Arrays.sort(cards);

        int[] values = new int[n];
        int[] counts = new int[n];
        int size = 0;
        for (int card : cards) {
            if (size == 0 || values[size - 1] != card) {
                values[size++] = card;
            }
            counts[size - 1]++;
        }
        int[] pairsBefore = new int[size + 1];
        for (int i = 0; i < size; i++) {
            pairsBefore[i + 1] = pairsBefore[i] + (counts[i] >= 2 ? 1 : 0);
        }

        long total = 0;
        int right = 0;
        for (int left = 0; left < size; left++) {
            long limit = (long) values[left] * k;
            while (right < size && values[right] <= limit) {
                right++;
            }
            long w = right - left - 1;
            long t = pairsBefore[right] - pairsBefore[left + 1];
            total += 3 * w * (w - 1);
            total += 3 * t;
            if (counts[left] >= 2) total += 3 * w;
            if (counts[left] >= 3) total += 1;
        }
        System.out.println(total);
    }
}
