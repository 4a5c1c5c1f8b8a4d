package dev.handover.server.driver;

/** The pickups whose link and code went to a saved driver's phone. */
public interface TextedPickups {
    /**
     * Voids the links, phones and gate approvals of those that have not left yet. Call it in a transaction.
     *
     * @return how many vehicles that concerned
     */
    int takeBackFrom(DriverFile driver);
}
