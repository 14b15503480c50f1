package jakarta.servlet;

public interface Filter {
    default void init(FilterConfig config) {}

    void doFilter(ServletRequest request, ServletResponse response, FilterChain chain);
}
