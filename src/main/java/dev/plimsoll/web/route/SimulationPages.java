package dev.plimsoll.web.route;

import dev.plimsoll.advice.Dossier;
import dev.plimsoll.input.stock.SimulationReader;
import dev.plimsoll.policy.Policy;
import dev.plimsoll.report.sheet.SimulationSheet;
import dev.plimsoll.simulation.SimulationRequest;
import dev.plimsoll.stock.SimulationSettings;
import dev.plimsoll.web.access.Role;
import dev.plimsoll.web.http.CurrentRequest;
import dev.plimsoll.web.http.Problem;
import dev.plimsoll.web.http.RequiresRole;
import dev.plimsoll.web.http.Services;
import dev.plimsoll.web.service.AdviceService;
import dev.plimsoll.web.service.RefusedException;
import dev.plimsoll.web.service.SimulationJob;
import dev.plimsoll.web.service.SimulationJobs;
import dev.plimsoll.workspace.Failure;
import dev.plimsoll.workspace.live.ServedStock;
import io.quarkus.qute.RawString;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;

/**
 * Testing a stock's policy against a simulated stock, as a job that can be watched and cancelled.
 */
@Path("/")
public class SimulationPages {
  private final AdviceService adviceService;
  private final SimulationJobs jobs;
  private final CurrentRequest current;

  /** One stock's part of a finished job's page. */
  public record Part(SimulationJob.Result result, RawString sheet) {}

  SimulationPages(Services services, SimulationJobs jobs, CurrentRequest current) {
    this.adviceService = services.adviceService();
    this.jobs = jobs;
    this.current = current;
  }

  @jakarta.enterprise.inject.Produces
  @Singleton
  static SimulationJobs jobs(Services services) {
    return new SimulationJobs(services.adviceService());
  }

  /** What the fields of {@code simulation-fields.html} ask for. */
  static SimulationRequest request(CurrentRequest current) {
    return new SimulationRequest(
        current.number("futures", SimulationReader.FUTURES),
        current.number("years", SimulationReader.YEARS),
        current.given("scenario").stream().toList(),
        SimulationJobs.MOST_WORK);
  }

  static Response show(SimulationJob job) {
    return CurrentRequest.redirect("/simulations/" + job.id());
  }

  @GET
  @Path("stocks/{id}/simulate")
  @RequiresRole(Role.VIEWER)
  public Response form(@RestPath String id) {
    return formPage(id).done();
  }

  @POST
  @Path("stocks/{id}/simulate")
  @RequiresRole(Role.VIEWER)
  public Response start(@RestPath String id) {
    return Problem.attempt(
        () ->
            show(
                jobs.testStock(
                    current.version(), id, chosen(), request(current), current.caller().name())),
        problem -> formPage(id).failing(problem).done());
  }

  @GET
  @Path("simulations/{job}")
  @RequiresRole(Role.VIEWER)
  public Response watch(@RestPath String job) {
    SimulationJob found = jobs.job(job, current.caller().name());
    // It may end at any moment, and the page must show one state.
    SimulationJob.State state = found.state();
    return current
        .page("simulation")
        .with("job", found)
        .with("state", state.name())
        .with(
            "parts",
            state != SimulationJob.State.DONE
                ? List.of()
                : found.results().stream()
                    .map(
                        result ->
                            new Part(
                                result,
                                new RawString(
                                    result.refusal().isPresent()
                                        ? ""
                                        : SimulationSheet.body(
                                            result.simulations(), Optional.empty()))))
                    .toList())
        .done();
  }

  @GET
  @Path("simulations/{job}/report.html")
  @RequiresRole(Role.VIEWER)
  public Response download(@RestPath String job) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    SimulationSheet sheet = new SimulationSheet(out);
    for (SimulationJob.Result result : jobs.job(job, current.caller().name()).results()) {
      result
          .refusal()
          .ifPresentOrElse(
              refusal -> sheet.add(new Failure(result.stock(), refusal)),
              () -> sheet.add(result.simulations(), Optional.empty()));
    }
    sheet.finish();
    if (out.size() == 0) {
      throw RefusedException.Kind.CONFLICT.because("This simulation has no results to download.");
    }
    return PortfolioPages.download(out.toByteArray(), "simulation.html", "text/html;charset=UTF-8");
  }

  @POST
  @Path("simulations/{job}/cancel")
  @RequiresRole(Role.VIEWER)
  public Response cancel(@RestPath String job) {
    SimulationJob found = jobs.job(job, current.caller().name());
    found.cancel();
    return show(found);
  }

  private List<String> chosen() {
    return current.version().policies().policies().keySet().stream()
        .filter(name -> current.sent("policy." + name).isPresent())
        .toList();
  }

  private CurrentRequest.View formPage(String id) {
    ServedStock.State state = adviceService.state(current.version(), id);
    Dossier own = state.present().dossier();
    List<String> scenarios =
        SimulationReader.read(own.sources().stock()).stream()
            .map(SimulationSettings::scenario)
            .toList();
    return current
        .page("simulate")
        .with("state", state)
        .with(
            "policies",
            current.version().policies().policies().values().stream()
                .filter(
                    policy ->
                        !policy.name().equals(own.policy().name())
                            && !policy.name().equals(Policy.CHECKS))
                .toList())
        .with("chosen", chosen())
        .with("scenarios", scenarios.size() > 1 ? scenarios : List.of())
        .with("futures", current.field("futures"))
        .with("years", current.field("years"))
        .with("scenario", current.field("scenario"))
        .with("earlier", jobs.of(id, current.caller().name()));
  }
}
