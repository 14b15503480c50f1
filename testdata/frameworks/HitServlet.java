// The container calls the one servlet from all request threads.
package frameworks.hitservlet;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;

public class HitServlet extends HttpServlet {
    private int hits; // expect: data-race (medium)

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) {
        response.setHeader("Hits", Integer.toString(++hits));
    }
}
