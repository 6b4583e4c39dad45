package org.asis.control;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.asis.dispatch.Dispatcher;
import org.asis.input.InputException;
import org.asis.protocol.Message;
import org.asis.report.CampaignStatus;

/** Carries out the orders of a campaign's owner. */
final class Steering {
    private enum Mode {
        RUNNING,
        PAUSED,
        STOPPING,
        STOPPED
    }

    private final Tuner tuner;
    private final Dispatcher dispatcher;
    private final StatusBoard board;
    private final Consumer<String> log;
    private final List<Dispatcher.Call> tunes = new ArrayList<>();
    private Mode mode = Mode.RUNNING;

    Steering(Tuner tuner, Dispatcher dispatcher, StatusBoard board, Consumer<String> log) {
        this.tuner = tuner;
        this.dispatcher = dispatcher;
        this.board = board;
        this.log = log;
    }

    /** Whether plans are made and runs handed out. */
    boolean isRunning() {
        return mode == Mode.RUNNING;
    }

    /** Whether a stop was ordered, and has nothing left to wait for. */
    boolean hasStopped() {
        return mode == Mode.STOPPED
                || (mode == Mode.STOPPING && dispatcher.backlog().running() == 0);
    }

    String state() {
        return isRunning()
                ? CampaignStatus.RUNNING
                : mode == Mode.PAUSED ? CampaignStatus.PAUSED : CampaignStatus.STOPPING;
    }

    void obey() {
        obeyAllButTunes();
        for (Dispatcher.Call call : tunes) {
            try {
                answer(call, tuner.tune(call.order().set(), call.order().extra()));
            } catch (InputException e) {
                call.answer().accept(new Message.Reply(false, String.valueOf(e.getMessage())));
            }
        }
        tunes.clear();
    }

    /** For while another thread reads the loop. */
    void obeyAllButTunes() {
        for (Dispatcher.Call call : dispatcher.takeCalls()) {
            switch (call.order().action()) {
                case STATUS ->
                    call.answer()
                            .accept(new Message.Reply(true, board.now(state()).json()));
                case TUNE -> tunes.add(call);
                case PAUSE ->
                    enter(
                            call,
                            Mode.PAUSED,
                            "Paused. The " + dispatcher.backlog().running()
                                    + " run(s) in progress finish, and no other starts until 'asis resume'.");
                case RESUME -> enter(call, Mode.RUNNING, "Running.");
                case STOP ->
                    enter(
                            call,
                            Mode.STOPPING,
                            "Stopping once the " + dispatcher.backlog().running()
                                    + " run(s) in progress have finished.");
                case STOP_NOW -> enter(call, Mode.STOPPED, "Stopping now.");
            }
        }
    }

    private void enter(Dispatcher.Call call, Mode next, String words) {
        mode = next;
        dispatcher.hold(!isRunning());
        answer(call, words);
    }

    private void answer(Dispatcher.Call call, String words) {
        log.accept(words);
        call.answer().accept(new Message.Reply(true, words));
    }
}
