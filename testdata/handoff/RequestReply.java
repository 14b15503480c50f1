// The client fills the request, the server answers in it, and the client reads after the request's own latch.
package handoff.requestreply;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingDeque;

public class RequestReply {
    static class Request {
        final CountDownLatch answered = new CountDownLatch(1);
        int question;
        int answer;
    }

    public static void main(String[] args) throws Exception {
        BlockingQueue<Request> requests = new LinkedBlockingDeque<>();
        new Thread(() -> {
                    try {
                        Request request = requests.take();
                        request.answer = request.question * 2;
                        request.answered.countDown();
                    } catch (InterruptedException e) {
                        Thread.currentThread().interrupt();
                    }
                })
                .start();
        Request request = new Request();
        request.question = 21;
        requests.put(request);
        request.answered.await();
        System.out.println(request.answer);
    }
}
