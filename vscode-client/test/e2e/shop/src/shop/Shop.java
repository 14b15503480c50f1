package shop;

public class Shop {
    public static void main(String[] args) throws InterruptedException {
        Inventory inventory = new Inventory();
        Thread supplier = new Thread(() -> inventory.restock(100));
        Thread customer = new Thread(() -> inventory.sell());
        supplier.start();
        customer.start();
        supplier.join();
        customer.join();
    }
}
