package jakarta.servlet;

public interface FilterConfig {
    String getInitParameter(String name);
}
