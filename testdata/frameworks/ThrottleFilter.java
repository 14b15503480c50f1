// All requests pass through the one filter, whose HashMap has no lock; its limit is set in init().
package frameworks.throttlefilter;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.FilterConfig;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.util.HashMap;
import java.util.Map;

public class ThrottleFilter implements Filter {
    private final Map<String, Integer> calls = new HashMap<>(); // expect: unsafe-shared-object
    private int limit;

    @Override
    public void init(FilterConfig config) {
        limit = Integer.parseInt(config.getInitParameter("limit"));
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain) {
        if (calls.merge(request.getParameter("key"), 1, Integer::sum) < limit) {
            chain.doFilter(request, response);
        }
    }
}
