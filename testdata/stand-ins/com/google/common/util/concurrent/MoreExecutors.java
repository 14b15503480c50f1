package com.google.common.util.concurrent;

import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;

public final class MoreExecutors {
    public static native Executor directExecutor();

    public static native Executor newSequentialExecutor(Executor delegate);

    public static native ListeningExecutorService listeningDecorator(ExecutorService delegate);
}
