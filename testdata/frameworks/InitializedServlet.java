// init() completes before the first request, and requests keep their state in locals.
package frameworks.initializedservlet;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.HashMap;
import java.util.Map;

public class InitializedServlet extends HttpServlet {
    private final Map<String, String> pages = new HashMap<>();
    private String title;

    @Override
    public void init() {
        title = "Shop";
        pages.put("home", "Welcome");
    }

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) {
        StringBuilder page = new StringBuilder(title);
        page.append(pages.get(request.getParameter("page")));
        response.setHeader("Page", page.toString());
    }
}
