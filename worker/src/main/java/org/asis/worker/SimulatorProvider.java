package org.asis.worker;

import java.util.function.Consumer;
import org.asis.protocol.Message;
import org.asis.simulator.Simulator;
import org.jspecify.annotations.Nullable;

/** Where a worker gets the simulator that a welcome describes. */
public interface SimulatorProvider {
    /** The simulator, or null while its inputs are on their way. {@code send} reaches the controller. */
    @Nullable
    Simulator open(Message.Welcome welcome, Consumer<Message> send);

    /** Takes a piece that was asked for, and returns the simulator if that was the last. */
    default @Nullable Simulator take(Message.Piece piece, Consumer<Message> send) {
        return null;
    }
}
