package dev.plimsoll.web;

import dev.plimsoll.input.draft.Preview;
import dev.plimsoll.ledger.FileChange;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Document;
import dev.plimsoll.web.access.Role;
import dev.plimsoll.web.desk.Upload;
import dev.plimsoll.web.desk.Uploads;
import dev.plimsoll.web.view.UploadForm;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** Adding or updating a stock from a spreadsheet: the file, then its columns, then the save. */
@Path("/upload")
public class UploadPages {
  private final Uploads uploads;
  private final Visit visit;

  UploadPages(Services services, Visit visit) {
    this.uploads = services.uploads();
    this.visit = visit;
  }

  @GET
  @Needs(Role.ANALYST)
  public Response form() {
    return start().done();
  }

  @POST
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  @Needs(Role.ANALYST)
  public Response upload(@RestForm @Nullable FileUpload file) {
    return Problem.attempt(
        () -> {
          if (file == null || file.size() == 0) {
            throw new BadInputException(
                Location.of("File"),
                "No file was chosen, or it is empty.",
                "Choose a spreadsheet.");
          }
          return confirm(
              uploads.hold(
                  file.uploadedFile(),
                  file.fileName(),
                  visit.caller().name(),
                  visit.given("updates")));
        },
        problem -> start().failing(problem).done());
  }

  @POST
  @Path("confirm")
  @Needs(Role.ANALYST)
  public Response confirm() {
    return confirm(uploads.find(visit.field("token"), visit.caller().name()));
  }

  private Response confirm(Upload upload) {
    Preview preview = uploads.preview(upload, visit.given("sheet"));
    UploadForm form = new UploadForm(upload, preview, visit::sent);
    boolean save = visit.sent("save").isPresent() && visit.text("shown").equals(form.sheet());
    Visit.View page =
        visit
            .page("upload-confirm")
            .with("form", form)
            .with("policies", visit.edition().policies().policies().values())
            .with("tried", Optional.empty());
    return Problem.attempt(
        () -> {
          Uploads.Tried tried = uploads.attach(upload, form.value("id"), form::text, save);
          Document after = tried.draft().document();
          return save
              ? StockEditPages.saved(after.stem())
              : page.with("tried", Optional.of(tried.advice()))
                  .with(
                      "lines",
                      FileChange.Lines.between(
                          upload.stock().map(old -> old.document().text()).orElse(""),
                          after.text()))
                  .done();
        },
        problem -> page.failing(problem).done());
  }

  private Visit.View start() {
    return visit.page("upload").with("stock", visit.field("updates"));
  }
}
