// The handler updates its field on the event loop and on a pool of its own.
package frameworks.offloadinghandler;

import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class OffloadingHandler extends ChannelInboundHandlerAdapter {
    private static final ExecutorService BLOCKING = Executors.newFixedThreadPool(4);
    private int inFlight; // expect: data-race

    @Override
    public void channelRead(ChannelHandlerContext context, Object message) {
        inFlight++;
        BLOCKING.execute(() -> inFlight--);
    }
}
