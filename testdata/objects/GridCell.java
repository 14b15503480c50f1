// Both threads update the same cell of a two-dimensional array.
package objects.gridcell;

public class GridCell {
    private final int[][] grid = new int[3][3]; // expect: data-race

    private void mark() {
        grid[1][1]++;
    }

    public static void main(String[] args) throws Exception {
        GridCell board = new GridCell();
        new Thread(board::mark).start();
        board.mark();
    }
}
