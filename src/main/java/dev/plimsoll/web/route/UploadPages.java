package dev.plimsoll.web.route;

import dev.plimsoll.ledger.audit.FileChange;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Document;
import dev.plimsoll.web.access.Role;
import dev.plimsoll.web.http.CurrentRequest;
import dev.plimsoll.web.http.Problem;
import dev.plimsoll.web.http.RequiresRole;
import dev.plimsoll.web.http.Services;
import dev.plimsoll.web.service.Upload;
import dev.plimsoll.web.service.UploadStore;
import dev.plimsoll.web.view.UploadForm;
import dev.plimsoll.workspace.draft.PolicyFit;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** Adding or updating a stock from files: the files, then what to read in them, then the save. */
@Path("/upload")
public class UploadPages {
  private final UploadStore uploads;
  private final CurrentRequest current;

  UploadPages(Services services, CurrentRequest current) {
    this.uploads = services.uploads();
    this.current = current;
  }

  @GET
  @RequiresRole(Role.ANALYST)
  public Response form() {
    return start().done();
  }

  /** Starts an upload, or given its token, adds to one. */
  @POST
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  @RequiresRole(Role.ANALYST)
  public Response upload(@RestForm @Nullable List<FileUpload> file) {
    String owner = current.caller().name();
    Optional<Upload> held = current.given("token").map(token -> uploads.find(token, owner));
    return Problem.attempt(
        () ->
            confirm(
                uploads.add(
                    held.orElseGet(() -> uploads.start(owner, current.given("updates"))),
                    arrived(file)),
                Optional.empty()),
        problem ->
            held.isPresent()
                ? confirm(held.get(), Optional.of(problem))
                : start().failing(problem).done());
  }

  @POST
  @Path("confirm")
  @RequiresRole(Role.ANALYST)
  public Response confirm() {
    return confirm(uploads.find(current.field("token"), current.caller().name()), Optional.empty());
  }

  private Response confirm(Upload upload, Optional<Problem> withAnotherFile) {
    UploadForm form = new UploadForm(upload, current.version().policies(), current::sent);
    boolean save = current.sent("save").isPresent();
    CurrentRequest.View page =
        current
            .page("upload-confirm")
            .with("form", form)
            .with("notAdded", withAnotherFile)
            .with("policies", current.version().policies().policies().values())
            .with("tried", Optional.empty());
    return Problem.attempt(
        () -> {
          UploadStore.Tried tried =
              uploads.attach(upload, form.usedFiles(), form.value("id"), form::draft, save);
          Document after = tried.draft().document();
          return save
              ? StockEditPages.saved(after.stem())
              : page.with("tried", Optional.of(tried))
                  .with("fit", PolicyFit.of(tried.advice()))
                  .with("fields", form.asked().fields(Optional.of(tried.advice())))
                  .with(
                      "lines",
                      FileChange.Lines.between(
                          upload.stock().map(old -> old.document().text()).orElse(""),
                          after.text()))
                  .done();
        },
        problem ->
            page.with("fields", form.asked().fields(Optional.empty()))
                .failing(inPlainWords(problem, form))
                .done());
  }

  /** The user has not seen the stock's file, so a line of it would tell them nothing. */
  private static Problem inPlainWords(Problem problem, UploadForm form) {
    return new Problem(
        problem.status(),
        form.plain(problem.detail()),
        problem
            .where()
            .filter(where -> !where.file().matches(".*\\.ya?ml|the draft"))
            .map(where -> new Location(form.plain(where.file()), where.line())));
  }

  private static List<UploadStore.Arrived> arrived(@Nullable List<FileUpload> files) {
    if (files == null || files.isEmpty() || files.stream().anyMatch(file -> file.size() == 0)) {
      throw new BadInputException(
          Location.of("File"), "No file was chosen, or one is empty.", "Choose a spreadsheet.");
    }
    return files.stream()
        .map(file -> new UploadStore.Arrived(file.uploadedFile(), file.fileName()))
        .toList();
  }

  private CurrentRequest.View start() {
    return current.page("upload").with("stock", current.field("updates"));
  }
}
