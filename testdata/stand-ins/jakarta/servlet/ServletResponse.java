package jakarta.servlet;

public interface ServletResponse {
    void setContentType(String type);
}
