// The body is set before complete(), but the trailer after it.
package handoff.promisetrailer;

import java.util.concurrent.CompletableFuture;

public class PromiseTrailer {
    static class Response {
        String body;
        String trailer; // expect: data-race
    }
    private static CompletableFuture<Response> send() {
        CompletableFuture<Response> p = new CompletableFuture<>();
        new Thread(() -> {
            Response r = new Response();
            r.body = "hi";
            p.complete(r);
            r.trailer = "etag";
        }).start();
        return p;
    }
    public static void main(String[] args) throws Exception {
        Response r = send().join();
        System.out.println(r.body + r.trailer);
    }
}
