package io.jusante.engine.stochastic.seasons;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SeasonsTest {

    @Test
    void theLastWeekTakesInTheFiftyThird() {
        Seasons weeks =
                Seasons.of(IntStream.range(0, 52).mapToObj(Season.Week::new).toList());

        // 2026 starts on a Thursday, so it has 53 ISO weeks, from 29 December 2025 to 3 January 2027.
        assertThat(weeks.seasonOf(LocalDate.of(2025, 12, 29))).contains(0);
        assertThat(weeks.seasonOf(LocalDate.of(2027, 1, 3))).contains(51);
        assertThat(new Season.Week(51).in(2026)).isEqualTo(span("2026-12-21", "2027-01-04"));
    }

    @Test
    void aSeasonMayRunPastNewYear() {
        Season wet = new Season.Dated(0, MonthDay.of(11, 15), MonthDay.of(4, 30));
        SeasonCycle cycle = new SeasonCycle(List.of(wet, new Season.Dated(1, MonthDay.of(5, 1), MonthDay.of(11, 14))));

        Period period = cycle.periodOf(LocalDate.of(2031, 4, 30)).orElseThrow();

        assertThat(period.span()).isEqualTo(span("2030-11-15", "2031-05-01"));
        assertThat(cycle.period(cycle.ordinal(period) + 1).span()).isEqualTo(span("2031-05-01", "2031-11-15"));
    }

    @Test
    void aSeasonThatEndsOnTheTwentyEighthOfFebruaryHasTheLeapDay() {
        assertThat(new Season.Dated(1, MonthDay.of(2, 1), MonthDay.of(2, 28))
                        .in(2028)
                        .days())
                .isEqualTo(29);
    }

    @Test
    void quartersBesideMonthsFormACycleOfTheirOwn() {
        List<Season> quarters = IntStream.range(0, 4)
                .<Season>mapToObj(quarter -> Season.Dated.months(12 + quarter, 1 + 3 * quarter, 3))
                .toList();
        Stream<Season> months = IntStream.range(0, 12).mapToObj(SeasonCycle.calendarMonths()::season);

        Seasons both = Seasons.of(Stream.concat(quarters.stream(), months).toList());

        assertThat(both.cycles()).extracting(SeasonCycle::size).containsExactly(12, 4);
        assertThat(both.seasonOf(LocalDate.of(2030, 8, 9))).contains(7);
        assertThat(Seasons.of(quarters).cycles()).hasSize(1);
    }

    @Test
    void aStageThatStartsInDecemberMayBelongToJanuary() {
        assertThat(Season.Dated.months(0, 1, 1)
                        .nearest(span("2030-12-28", "2031-01-04"))
                        .year())
                .isEqualTo(2031);
    }

    private static Span span(String start, String end) {
        return new Span(LocalDate.parse(start), LocalDate.parse(end));
    }
}
