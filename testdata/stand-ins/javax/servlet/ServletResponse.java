package javax.servlet;

public interface ServletResponse {
    void setContentType(String type);
}
