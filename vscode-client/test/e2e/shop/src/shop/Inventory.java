package shop;

public class Inventory {
    private int stock;

    public synchronized void restock(int items) {
        stock += items;
    }

    public boolean sell() {
        if (stock == 0) {
            return false;
        }
        stock--;
        return true;
    }
}
