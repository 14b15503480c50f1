import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.SplittableRandom;

/** Transfers between 10,000 accounts in an in-memory H2 database, a connection for each thread. */
public final class H2Bank {
  private static final String URL = "jdbc:h2:mem:bank;LOCK_TIMEOUT=60000";
  private static final int ACCOUNTS = 10_000;

  public static void main(String[] args) throws Exception {
    try (Connection owner = DriverManager.getConnection(URL);
        Statement setUp = owner.createStatement()) {
      setUp.execute("create table account(id int primary key, name varchar, balance bigint)");
      setUp.execute("create table transfer(id identity primary key, payer int, amount int)");
      setUp.execute("create index on transfer(payer)");
      setUp.execute(
          "insert into account select x - 1, 'holder ' || x, 0 from system_range(1, "
              + ACCOUNTS
              + ")");
      Workers.run(owner, 200_000, H2Bank::transfer);
    }
  }

  private static long transfer(SplittableRandom random, int transfers) throws SQLException {
    long checksum = 0;
    try (Connection connection = DriverManager.getConnection(URL);
        PreparedStatement name =
            connection.prepareStatement("select name from account where id = ?");
        PreparedStatement change =
            connection.prepareStatement("update account set balance = balance + ? where id = ?");
        PreparedStatement log =
            connection.prepareStatement("insert into transfer(payer, amount) values (?, ?)")) {
      connection.setAutoCommit(false);
      for (int i = 0; i < transfers; i++) {
        int payer = random.nextInt(ACCOUNTS - 1);
        int payee = random.nextInt(payer + 1, ACCOUNTS);
        int amount = random.nextInt(100);
        name.setInt(1, payer);
        try (ResultSet row = name.executeQuery()) {
          checksum += row.next() ? row.getString(1).length() : 0;
        }
        checksum += update(change, -amount, payer) + update(change, amount, payee);
        checksum += update(log, payer, amount);
        connection.commit();
      }
    }
    return checksum;
  }

  private static int update(PreparedStatement statement, int first, int second)
      throws SQLException {
    statement.setInt(1, first);
    statement.setInt(2, second);
    return statement.executeUpdate();
  }
}
