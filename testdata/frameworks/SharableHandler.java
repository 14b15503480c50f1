// A sharable handler serves channels on different event loops.
package frameworks.sharablehandler;

import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;

@ChannelHandler.Sharable
public class SharableHandler extends ChannelInboundHandlerAdapter {
    private long messages; // expect: data-race

    @Override
    public void channelRead(ChannelHandlerContext context, Object message) {
        messages++;
        context.fireChannelRead(message);
    }
}
