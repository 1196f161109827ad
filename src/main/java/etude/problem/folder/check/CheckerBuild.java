package etude.problem.folder.check;

import etude.text.BadInput;
import etude.text.Platform;
import etude.text.Printable;
import etude.text.UserFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Builds a checker when it is first needed, into a folder of the cache that is named by its content. */
public final class CheckerBuild {
    private static final Pattern MISSING_HEADER =
            Pattern.compile("fatal error: '?([^\\s:']+)(?:: No such file|' file not found)");
    private static final Pattern MISSING_UNIT = Pattern.compile("Can't find unit (\\S+)");
    private static final Pattern COMPILE_ERROR = Pattern.compile("[eE]rror:|Fatal:");

    private final CheckerSource source;
    private final Path cache;
    private @Nullable List<String> command;

    public CheckerBuild(CheckerSource source, Path cache) {
        this.source = source;
        this.cache = cache.toAbsolutePath();
    }

    Path origin() {
        return source.origin();
    }

    /** The command that runs the checker. */
    synchronized List<String> command() {
        if (command == null) {
            BuildRecipe recipe = BuildRecipe.of(source);
            Path built = cache.resolve(fingerprint(recipe));
            try {
                if (!Files.isDirectory(built)) {
                    build(recipe, built);
                }
            } catch (IOException e) {
                throw Checkers.fault("folder.cache-io", origin(), UserFiles.shownName(cache), UserFiles.cause(e));
            }
            command = recipe.launch().apply(built);
        }
        return command;
    }

    private String fingerprint(BuildRecipe recipe) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            String tools = Platform.current() + System.getProperty("os.arch") + recipe.build();
            digest.update(tools.getBytes(StandardCharsets.UTF_8));
            for (String name : source.files().keySet()) {
                byte[] content = source.content(name);
                digest.update((name + "\0" + content.length + "\0").getBytes(StandardCharsets.UTF_8));
                digest.update(content);
            }
            return HexFormat.of().formatHex(digest.digest(), 0, 16);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The folder appears whole or not at all, as another Étude may be building the same checker. */
    private void build(BuildRecipe recipe, Path built) throws IOException {
        Files.createDirectories(cache);
        try (WorkFolder draft = new WorkFolder(Files.createTempDirectory(cache, "draft"))) {
            for (Map.Entry<String, String> standIn : recipe.standIns().entrySet()) {
                Files.writeString(draft.path().resolve(standIn.getKey()), standIn.getValue());
            }
            for (String name : source.files().keySet()) {
                Path copy = draft.path().resolve(UserFiles.path(name));
                Files.createDirectories(copy.resolveSibling(""));
                Files.write(copy, source.content(name));
                // An archive often loses this bit of a script.
                copy.toFile().setExecutable(true);
            }
            if (!recipe.build().isEmpty()) {
                LimitedProcess.ProcessExit exit = LimitedProcess.run(
                        recipe.build(), draft, Platform.current().nullDevice(), ProcessLimits.OF_COMPILER, origin());
                if (exit.status() != 0) {
                    throw failure(exit.printed());
                }
            }
            try {
                Files.move(draft.path(), built, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                if (!Files.isDirectory(built)) {
                    throw e;
                }
            }
        }
    }

    private BadInput failure(String printed) {
        Matcher header = MISSING_HEADER.matcher(printed);
        if (header.find()) {
            String key = switch (header.group(1)) {
                case "testlib.h" -> "folder.no-testlib";
                case "bits/stdc++.h" -> "folder.no-gnu-header";
                default -> "folder.no-header";
            };
            return Checkers.fault(key, origin(), header.group(1));
        }
        Matcher unit = MISSING_UNIT.matcher(printed);
        if (unit.find()) {
            return Checkers.fault("folder.no-unit", origin(), unit.group(1));
        }
        String first = printed.lines()
                .filter(line -> COMPILE_ERROR.matcher(line).find())
                .findFirst()
                .orElse(printed);
        return Checkers.fault("folder.checker-build", origin(), Printable.cut(first, 400));
    }
}
