package io.netty.channel;

public class ChannelInboundHandlerAdapter implements ChannelHandler {
    public void channelActive(ChannelHandlerContext context) {}

    public void channelRead(ChannelHandlerContext context, Object message) {}
}
