# Two heaters under controls that no example has: a PI control, and a replayed plan. All loads are synthetic.
brinecast: 1
name: Controlled heaters
period: {start: 2025-01-01, length: 10 d}
components:
  control: {type: pi-control, temperature: tank.top_temperature, setpoint: 45 C, proportional_band: 9 K, integral_time: 2 h}
  boiler: {type: boiler, capacity: 30 kW, efficiency: 90 %, enable: control.signal}
  pump: {type: pump, flow: 2 kg/s}
  tank:
    type: tank
    volume: 1 m3
    height: 2 m
    initial_temperature: 40 C
    ports: {charge: {inlet: 2 m, outlet: 0 m}, draw: {inlet: 0 m, outlet: 2 m}}
  load: {type: ground-load, source: tank.draw, flow: 0.5 kg/s, extraction: {daily: {00:00: 4 kW, 07:00: 20 kW}}}

  plan:
    type: replay
    price: {daily: {00:00: 0.1 EUR/kWh, 12:00: 0.3 EUR/kWh}}
    planned_purchase: 200 kW
    brine: water.return_temperature
    machines:
      heating:
        planned_output: {daily: {00:00: 100 kW, 12:00: 40 kW}}
        planned_input: {daily: {00:00: 80 kW, 12:00: 32 kW}}
        output: heater.heat
        input: heater.bought
        backup_cop: 0.5
  heater: {type: district-heating, request: plan.heating_request, capacity: 80 kW, efficiency: 80 %}
  water: {type: fluid-source, source: heater, flow: 10 kg/s, temperature: 30 C}
circuits:
  charge: [pump, boiler, tank.charge]
