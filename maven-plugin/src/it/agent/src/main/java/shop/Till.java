package shop;

class Till {
  int sold;
  int returned;

  void sell() {
    sold++;
  }

  void takeBack() {
    returned++;
  }
}
