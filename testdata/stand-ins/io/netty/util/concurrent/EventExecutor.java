package io.netty.util.concurrent;

import java.util.concurrent.ScheduledExecutorService;

public interface EventExecutor extends ScheduledExecutorService {
    boolean inEventLoop();
}
