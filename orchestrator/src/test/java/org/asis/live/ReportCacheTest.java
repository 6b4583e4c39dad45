package org.asis.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ReportCacheTest {
    private final AtomicLong clock = new AtomicLong();
    private final AtomicInteger attempts = new AtomicInteger();

    private ReportCache cacheOf(Callable<String> maker) {
        return new ReportCache(
                () -> {
                    attempts.incrementAndGet();
                    return maker.call();
                },
                clock::get);
    }

    private void pass(int seconds) {
        clock.addAndGet(Duration.ofSeconds(seconds).toNanos());
    }

    private static ReportCache.Update settled(ReportCache cache, int iterations) {
        return await().pollInterval(Duration.ofMillis(1)).until(() -> cache.update(iterations, 0), news -> !news.due());
    }

    @Test
    void makesOneReportAnIterationAndSendsItOnce() {
        try (ReportCache cache = cacheOf(() -> "report " + attempts)) {
            assertThat(cache.update(0, 0)).isEqualTo(new ReportCache.Update(0, "", false, ""));
            assertThat(settled(cache, 1).html()).isEqualTo("report 1");
            pass(3600);
            assertThat(cache.update(1, 1)).isEqualTo(new ReportCache.Update(1, "", false, ""));
            assertThat(settled(cache, 7).html()).isEqualTo("report 2");
        }
        assertThat(attempts).hasValue(2);
    }

    @Test
    void answersWhileItWorksAndThenRestsFourTimesAsLong() {
        Semaphore leave = new Semaphore(0);
        try (ReportCache cache = cacheOf(() -> {
            pass(10);
            leave.acquire();
            return "report";
        })) {
            assertThat(cache.update(1, 0).due()).isTrue();
            assertThat(cache.update(2, 0).edition()).isZero();
            leave.release(2);
            settled(cache, 1);
            pass(39);
            cache.update(2, 1);
        }
        assertThat(attempts).hasValue(1);
    }

    @Test
    void aFaultKeepsTheLastReportUntilTheNextIteration() {
        try (ReportCache cache = cacheOf(() -> {
            if (attempts.get() == 2) {
                throw new IOException("the disk is gone");
            }
            return "report " + attempts;
        })) {
            settled(cache, 1);
            pass(2);
            assertThat(settled(cache, 2)).isEqualTo(new ReportCache.Update(1, "report 1", false, "the disk is gone"));
            pass(2);
            assertThat(settled(cache, 3)).isEqualTo(new ReportCache.Update(2, "report 3", false, ""));
        }
    }

    @Test
    void triesNoMoreOnceMemoryHasRunOut() {
        try (ReportCache cache = cacheOf(() -> {
            throw new OutOfMemoryError();
        })) {
            assertThat(settled(cache, 1).fault()).contains("too little memory");
            pass(3600);
            cache.update(2, 0);
        }
        assertThat(attempts).hasValue(1);
    }
}
