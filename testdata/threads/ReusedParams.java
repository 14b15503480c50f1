// Main rewrites the request for the next thread while the previous one may read it.
package threads.reusedparams;

public class ReusedParams {
    static class Request {
        int page; // expect: data-race
        String host;
    }
    public static void main(String[] args) throws Exception {
        Request r = new Request();
        r.host = "docs";
        for (int i = 0; i < 3; i++) {
            r.page = i;
            new Thread(() -> System.out.println(r.host + r.page)).start();
        }
    }
}
