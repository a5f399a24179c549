package io.jusante.cli.terminal;

import java.io.PrintWriter;
import java.io.Writer;

/** Standard output or error. What is printed is made harmless; only the methods added here send escape codes. */
public final class Channel extends PrintWriter {
    private final PrintWriter raw;
    private final boolean screen;
    private boolean colored;
    private boolean statusShown;

    /** A screen is what a person watches, as opposed to a file or a pipe. */
    public Channel(Writer target, boolean screen) {
        super(new PrintableWriter(target), true);
        this.raw = new PrintWriter(target);
        this.screen = screen;
    }

    public boolean isScreen() {
        return screen;
    }

    /** Prints a line in which a leading "error:" or "warning:" stands out. */
    public void printLabelled(String line) {
        synchronized (lock) {
            int labelEnd = line.indexOf(':') + 1;
            String label = line.substring(0, labelEnd);
            switch (label) {
                case "error:" -> print(Style.ERROR, label);
                case "warning:" -> print(Style.WARNING, label);
                default -> print(label);
            }
            println(line.substring(labelEnd));
        }
    }

    /** Shows a line that the next one, or any other text, replaces. A narrow screen cuts it rather than wrap it. */
    public void showStatus(String accented, String rest) {
        synchronized (lock) {
            clearStatus();
            raw.print("\033[?7l");
            print(Style.ACCENT, accented);
            print(rest);
            raw.print("\033[?7h");
            statusShown = true;
            flush();
        }
    }

    public void clearStatus() {
        synchronized (lock) {
            if (statusShown) {
                statusShown = false;
                raw.print("\r\033[K");
            }
        }
    }

    @Override
    public void write(String text, int offset, int length) {
        synchronized (lock) {
            clearStatus();
            super.write(text, offset, length);
        }
    }

    void setColored(boolean colored) {
        this.colored = colored;
    }

    private void print(Style style, String text) {
        synchronized (lock) {
            clearStatus();
            raw.print(colored ? style.start() : "");
            print(text);
            raw.print(colored ? "\033[0m" : "");
        }
    }
}
