package dev.racelint.agent.shadow;

/** Hears of races, at most a few times for each pair of sites. */
public interface RaceListener {
  /** Called on the thread that made the later access, with its hooks switched off. */
  void raced(Race race);
}
