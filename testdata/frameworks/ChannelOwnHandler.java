// A handler that is not sharable, and the tasks it gives its channel's executor, run on one event loop.
package frameworks.channelownhandler;

import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import java.util.concurrent.TimeUnit;

public class ChannelOwnHandler extends ChannelInboundHandlerAdapter {
    private long messages;

    @Override
    public void channelActive(ChannelHandlerContext context) {
        context.executor().scheduleAtFixedRate(() -> messages = 0, 1, 1, TimeUnit.SECONDS);
    }

    @Override
    public void channelRead(ChannelHandlerContext context, Object message) {
        messages++;
    }
}
