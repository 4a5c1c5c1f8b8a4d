package dev.handover.server.signin;

import dev.handover.api.SignInApi;
import dev.handover.api.model.AccessKey;
import dev.handover.api.model.CreatePasskeyRequest;
import dev.handover.api.model.CreateUserSessionRequest;
import dev.handover.api.model.PasskeyChallenge;
import dev.handover.api.model.PasskeyChallengeRequest;
import dev.handover.api.model.SignInCode;
import dev.handover.api.model.SignedIn;
import dev.handover.server.pairing.TabletSignIn;
import dev.handover.server.platform.Transactions;
import dev.handover.server.user.PasskeySignIn;
import java.util.function.Supplier;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RestController;

@RestController
class SignInController implements SignInApi {
    private final PasskeySignIn people;
    private final TabletSignIn tablets;
    private final FirstRun firstRun;
    private final Transactions transactions;

    SignInController(PasskeySignIn people, TabletSignIn tablets, FirstRun firstRun, Transactions transactions) {
        this.people = people;
        this.tablets = tablets;
        this.firstRun = firstRun;
        this.transactions = transactions;
    }

    @Override
    public ResponseEntity<PasskeyChallenge> createPasskeyChallenge(PasskeyChallengeRequest request) {
        return created(() -> people.challenge(request.getInvitation()));
    }

    @Override
    public ResponseEntity<SignedIn> createPasskey(CreatePasskeyRequest request) {
        return created(() -> people.enrol(request));
    }

    @Override
    public ResponseEntity<SignedIn> createUserSession(CreateUserSessionRequest request) {
        return created(() -> people.signIn(request));
    }

    @Override
    public ResponseEntity<AccessKey> redeemPairing(SignInCode request) {
        return created(() -> tablets.redeem(request.getCode()));
    }

    @Override
    public ResponseEntity<SignedIn> beginSetup(SignInCode request) {
        return created(() -> firstRun.begin(request.getCode()));
    }

    private <T> ResponseEntity<T> created(Supplier<T> work) {
        return ResponseEntity.status(HttpStatus.CREATED).body(transactions.write(work));
    }
}
