// A javax servlet is shared just the same, and keeps a request's parameter in a field.
package frameworks.legacyservlet;

import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

public class LegacyServlet extends HttpServlet {
    private String query; // expect: data-race

    @Override
    protected void doPost(HttpServletRequest request, HttpServletResponse response) {
        query = request.getParameter("q");
        response.setHeader("Query", query);
    }
}
